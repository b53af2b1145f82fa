"""Heatprint in Cobaya (Torrado & Lewis 2021, arXiv:2005.05290): a theory in place of classy, and a likelihood."""

from ._likelihood import Likelihood
from ._theory import Theory

__all__ = ["Likelihood", "Theory"]

# Cobaya records a component by its module and name, and loads it from there to resume a chain.
Likelihood.__module__ = Theory.__module__ = __name__
