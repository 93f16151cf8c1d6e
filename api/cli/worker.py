"""`watchdesk worker`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from api.cli.options import AdapterFile, ModelName
from api.cli.running import DeviceOverride, exit_on_signals, start_logging, stop_on_signals


def run(
    nats: Annotated[str | None, Option(metavar="URL", help="Such as nats://broker:4222.")] = None,
    config: Annotated[
        Path | None, Option(help="The settings file, if it is not ./watchdesk.toml.")
    ] = None,
    threads: Annotated[
        int | None, Option(min=1, help="Clips heard at once. By default, one for each core.")
    ] = None,
    model: ModelName = None,
    adapter: AdapterFile = None,
    device: DeviceOverride = None,
) -> None:
    """Recognize speech for a server, from this or any other machine."""
    exit_on_signals()
    from asr.recogniser import default_threads
    from assistant.cluster.broker import Broker
    from assistant.cluster.worker import RecognitionWorker
    from assistant.errors import DeskError
    from assistant.recogniser import load_recogniser
    from assistant.settings.file import load_sections

    settings = load_sections(
        Path(),
        config,
        ["cluster", "recognition"],
        cluster={"nats": nats},
        recognition={"model": model, "adapter": adapter, "device": device},
    )
    if not settings.cluster.nats:
        raise DeskError("a worker needs a broker: give --nats, or set nats under [cluster]")
    start_logging(settings=settings)
    broker = Broker(settings.cluster)
    recogniser = load_recogniser(settings.recognition, cores=threads or default_threads())
    RecognitionWorker(broker, recogniser, stop_on_signals()).run()
