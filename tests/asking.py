"""Ask the bridge as the page does."""

import json

from stubmatch.bridge import handle


def ask(op, fields=None, data=None, **details):
    reply = handle(json.dumps({"op": op, "fields": fields or {}, **details}), data)
    return json.loads(reply.replace("\\u00a0", " "))


def show(lang="en", **fields):
    reply = ask("show", fields, lang=lang)
    assert "fault" not in reply
    return reply


def texts(notes):
    return " ".join(note["text"] for note in notes)
