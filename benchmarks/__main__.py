"""`python -m benchmarks [NAME [OPTION...]]`: one benchmark, or all of them in turn."""

import subprocess
import sys

BENCHMARKS = (
    "recognition",
    "parsing",
    "streets",
    "distress",
    "announcements",
    "alert_to_screen",
    "redraw",
    "load",
    "big_log",
    "workers",
    "shifts",
    "kills",
)


def run(name: str, *options: str) -> int:
    print(f"\n== {name}", flush=True)
    return subprocess.run([sys.executable, "-m", f"benchmarks.{name}", *options]).returncode


if __name__ == "__main__":
    if len(sys.argv) == 1:
        sys.exit(max([run(name) for name in BENCHMARKS], key=abs))
    if sys.argv[1] not in BENCHMARKS:
        sys.exit(f"no benchmark is named {sys.argv[1]}: use {', '.join(BENCHMARKS)}")
    sys.exit(run(*sys.argv[1:]))
