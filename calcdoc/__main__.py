"""Where the command starts. It imports almost nothing, so that Ctrl+C is quiet from the first moment."""

import _thread
import gc
import signal
import sys
from threading import Timer
from typing import Any, NoReturn

INTERRUPTED = 130


def main() -> None:
    interrupted = False

    def interrupt(*_: object) -> NoReturn:
        nonlocal interrupted
        interrupted = True
        raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)
    sys.unraisablehook = _interrupt_again
    try:
        from calcdoc.cli import main as run

        run()
    except (KeyboardInterrupt, Exception):
        if not interrupted:  # else it is the interrupt, which an extension module may turn into an ImportError
            raise
        sys.exit(INTERRUPTED)
    finally:
        gc.freeze()  # or Python would walk every record once more on its way out


def _interrupt_again(lost: Any) -> None:
    """Python prints and drops an interrupt that lands in a finaliser or in a callback from C."""
    if lost.exc_type is KeyboardInterrupt:
        Timer(0.01, _thread.interrupt_main).start()
    else:
        sys.__unraisablehook__(lost)


if __name__ == "__main__":
    main()
