"""The mark that a write leaves while it is under way, and for good if it fails partway."""

from collections.abc import Collection, Iterable

from .catalog import Catalog


class Unfinished:
    """The items that may hold a mix of old and new words. No program should start on them."""

    def __init__(self, catalog: Catalog, remembered: object) -> None:
        """If what was remembered makes no sense, everything is in doubt."""
        self._catalog = catalog
        self.items: frozenset[int] = frozenset()
        if isinstance(remembered, list) and all(
            isinstance(item, int) and item in catalog.by_item for item in remembered
        ):
            self.add(remembered)
        elif remembered is not None:
            self.add(catalog.by_item)

    @property
    def patterns(self) -> list[int]:
        """The patterns in doubt."""
        return sorted({p for item in self.items if (p := self._catalog.by_item[item].pattern)})

    @property
    def has_settings(self) -> bool:
        """Whether anything outside the patterns is in doubt, which concerns every program."""
        return any(self._catalog.by_item[item].pattern is None for item in self.items)

    def add(self, items: Iterable[int]) -> None:
        """Put items in doubt."""
        self.items = self.items.union(items)

    def remove(self, items: Collection[int]) -> None:
        """Note that these hold what somebody meant them to."""
        self.items = self.items.difference(items)
