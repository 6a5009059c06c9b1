"""The tsunami warning of 15 August 2026, for replaying."""

import re
from datetime import datetime


def at(clock, moment):
    clock.move_to(datetime.fromisoformat(f"{moment}+07:00").timestamp())


def feed_after_each_bulletin(real_files):
    """Warnings 1 to 4. The feed lists the newest first, and June's are still at its end."""
    history = next((real_files / "bmkg").glob("last30*")).read_text(encoding="utf-8")
    heading, infos = history.split("<info>")[0], re.findall(r"(?s)<info>.*?</info>", history)
    return [f"{heading}{''.join(infos[n:])}</alert>" for n in (3, 2, 1, 0)]
