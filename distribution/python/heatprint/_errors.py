"""What can go wrong."""


class HeatprintError(Exception):
    """A request failed. The message is Heatprint's own."""


class InputError(HeatprintError, ValueError):
    """A scenario, a table or an option is wrong."""


class HeatprintWarning(UserWarning):
    """A result needs care: a model has left its range of validity, or an input was not taken as it stood."""
