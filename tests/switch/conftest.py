from ..outputs.conftest import browser

__all__ = ["browser"]
