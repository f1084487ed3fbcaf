"""What the package raises."""


class LinklabError(Exception):
    """Something went wrong in linklab. The message is linklab's own."""


class BadInputError(LinklabError, ValueError):
    """An argument, an array or a file was refused. The message names the cause and the fix."""


class PluginError(LinklabError):
    """A component failed. In a run, the other curves are finished and saved by then."""


class LinklabWarning(UserWarning):
    """An input is legal but probably means something else, or a part of a result is missing."""
