"""Sends Orca's speech to standard output, one JSON list a line, in place of a synthesiser."""
import json
import re

from gi.repository import GLib
from orca import debug, speech

SPOKEN = re.compile(r"SPEECH OUTPUT: '(.*?)'(?: ?voice=\w+)? ?(?:\{.*|\[.*|None)?$", re.DOTALL)
utterances = []
log = debug.println


def send():
    print(json.dumps(utterances), flush=True)
    utterances.clear()
    return GLib.SOURCE_REMOVE


def listen(level, text="", timestamp=False):
    log(level, text, timestamp)
    spoken = SPOKEN.match(text)
    if not spoken:
        return
    # Sent once Orca has no event left to handle, so that a test never sees half a sentence.
    if not utterances:
        GLib.idle_add(send, priority=GLib.PRIORITY_LOW)
    utterances.append(spoken[1])


debug.println = listen
speech.init = lambda: None
