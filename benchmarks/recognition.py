"""Watchdesk beside stock faster-whisper: accuracy, whole-process speed, and memory.

    python -m benchmarks.recognition [LABELLED_FOLDER...] [--real FOLDER]

Without a folder it generates one in the installed Piper voice. Training uses that voice too, so
the accuracy figures then flatter; speed and memory are not affected. With --real, the speed is that
on transmissions drawn from a folder of real recordings.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
import wave
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path

import numpy as np
from rich.console import Console

from api.cli.hearing.scorecard import figures_table
from asr.audio import SAMPLE_RATE, decode, to_pcm, to_wav
from asr.models import stock_folder
from asr.recogniser import default_threads
from assistant.hearing.scoring import Label, Outcome, Score
from assistant.recordings.labels import beside_labels, hear_labelled, read_labels
from assistant.recordings.listener import load_listener
from audio_fixtures.validation import write_validation_set
from audio_fixtures.voices.piper import piper
from benchmarks.recordings import real_transmissions
from grammar.interpreter import Context

WATCHDESK = Path(sys.executable).with_name("watchdesk")
TALKING_SHARE = 0.25
# A program of its own, so that its time holds none of our imports.
STOCK = """
import json, sys
from faster_whisper import WhisperModel
model = WhisperModel(sys.argv[1], device="cpu", compute_type="int8", cpu_threads=int(sys.argv[2]))
for file in sys.argv[3:]:
    print(json.dumps("".join(part.text for part in model.transcribe(file)[0]).strip()))
"""


@dataclass(frozen=True)
class Run:
    lines: list[str]
    seconds: float
    processor_seconds: float
    megabytes: float


def run(*command: object) -> Run:
    began = time.perf_counter()
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        lines = process.stdout.readlines()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command[0]} failed")
    unit = 2**20 if sys.platform == "darwin" else 2**10
    seconds = time.perf_counter() - began
    return Run(lines, seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / unit)


def stock_command(files: list[Path]) -> list[object]:
    return [sys.executable, "-c", STOCK, stock_folder(), default_threads(), *files]


def hear_command(folder: Path, profile: str, files: list[Path]) -> list[object]:
    command: list[object] = [WATCHDESK, "hear", *files, "--profile", profile, "--json"]
    for option, name in (("--roster", "roster.csv"), ("--active", "active.txt")):
        if file := beside_labels(folder, name):
            command += [option, file]
    return command


def speed(folder: Path, profile: str, files: list[Path]) -> None:
    run(*hear_command(folder, profile, files[:1]))  # The first run ever also merges the adapter.
    stock, ours = run(*stock_command(files)), run(*hear_command(folder, profile, files))
    print(f"Whole process, {len(files)} clips, {default_threads()} threads")
    for name, each in (("stock", stock), ("Watchdesk", ours)):
        print(f"  {name}: {each.seconds:.1f} s, {each.processor_seconds:.1f} s of processor time")
    print(f"  {ours.processor_seconds / stock.processor_seconds:.0%} of stock's processor time")


def real_calls(folder: Path, most: int, scratch: Path) -> list[Path]:
    calls = dict(enumerate(real_transmissions(folder, most)))
    for number, samples in calls.items():
        (scratch / f"{number}.wav").write_bytes(to_wav(samples))
    print(f"{sum(map(len, calls.values())) / SAMPLE_RATE:.0f} s of real talk")
    return [scratch / f"{number}.wav" for number in calls]


def memory(folder: Path, profile: str, labels: list[Label], minutes: float, file: Path) -> None:
    with wave.open(str(file), "wb") as recording:
        recording.setparams((1, 2, SAMPLE_RATE, 0, "NONE", ""))
        for label in cycle(labels):
            samples = decode(folder / label.file)
            silence = round(len(samples) * (1 / TALKING_SHARE - 1))
            recording.writeframes(to_pcm(np.pad(samples, (0, silence))))
            if recording.getnframes() >= minutes * 60 * SAMPLE_RATE:
                break
    ours = run(*hear_command(folder, profile, [file]))
    print(f"A {minutes:g}-minute recording: {ours.megabytes:.0f} MB at most, {ours.seconds:.1f} s")


def accuracy(folder: Path, profile: str) -> None:
    """Stock's transcripts go through the same grammar, with the same roster."""
    labels = read_labels(folder)
    roster, active = beside_labels(folder, "roster.csv"), beside_labels(folder, "active.txt")
    listener = load_listener(profile, roster, active)
    ours = Score(list(hear_labelled(folder, labels, listener)))
    stock = Score()
    lines = run(*stock_command([folder / label.file for label in labels])).lines
    for label, text in zip(labels, map(json.loads, lines), strict=True):
        reading = listener.interpreter.read(text, Context(active=listener.active))
        stock.outcomes.append(Outcome(label, text, reading.events))
    print(f"Accuracy on {folder.name}")
    Console().print(figures_table({"stock": stock.total(), "Watchdesk": ours.total()}))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="the first is also the one timed")
    parser.add_argument("--real", type=Path, help="real recordings, to time in its place")
    parser.add_argument("--profile", default="bucks")
    parser.add_argument("--clips", type=int, default=80, help="how many to time")
    parser.add_argument("--minutes", type=float, nargs="*", default=[6, 60])
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folders = asked.folders or [Path(scratch, "generated")]
        if not asked.folders:
            write_validation_set(folders[0], piper, asked.clips, seed=1)
        timed = list(islice(cycle(read_labels(folders[0])), asked.clips))
        # Before this process loads any model: a child's peak memory counts its parent's too.
        for minutes in asked.minutes:
            memory(folders[0], asked.profile, timed, minutes, Path(scratch, "long.wav"))
        if asked.real:
            speed(asked.real, asked.profile, real_calls(asked.real, asked.clips, Path(scratch)))
        else:
            speed(folders[0], asked.profile, [folders[0] / label.file for label in timed])
        for folder in asked.folders if asked.real else folders:
            accuracy(folder, asked.profile)


if __name__ == "__main__":
    main()
