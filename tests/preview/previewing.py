"""A preview that follows its project in the background."""

from contextlib import contextmanager
from threading import Thread

from calcdoc.preview import Builder, Preview


@contextmanager
def previewing(project, port=0):
    with Preview(Builder(project), port) as preview:
        follower = Thread(target=preview.follow)
        follower.start()
        yield preview
    follower.join()
