"""The command line of the distribution that this package carries."""

import os
import subprocess
import sys

from ._session import environment, launcher


def main() -> None:
    """Runs the command line. Plugins in Python get this interpreter, and so its virtual environment."""
    command = launcher() + sys.argv[1:]
    if sys.platform == "win32":
        sys.exit(subprocess.call(command, env=environment()))
    os.execvpe(command[0], command, environment())


if __name__ == "__main__":
    main()
