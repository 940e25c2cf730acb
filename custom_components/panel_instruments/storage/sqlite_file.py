"""One SQLite file that stays usable through damage, a full disk and a downgrade. It blocks."""

from collections.abc import Callable, Mapping, Sequence
import logging
from pathlib import Path
import sqlite3
from typing import NamedTuple

from . import opening

_LOGGER = logging.getLogger(__name__)
# Errors that one statement brings on itself. Any other is the file's or the disk's.
_STATEMENT_FAULTS = (
    None,
    sqlite3.SQLITE_ERROR,
    sqlite3.SQLITE_CONSTRAINT,
    sqlite3.SQLITE_MISMATCH,
    sqlite3.SQLITE_TOOBIG,
)
_CHECKPOINT_PAGES = 1000

type Parameters = Sequence[object] | Mapping[str, object]
type Statement = tuple[str, Parameters]


class Condition(NamedTuple):
    """What the user should know about a database's files."""

    # The file in use.
    path: Path
    # A later release's file, which is left as it is.
    later: Path | None = None
    damaged: tuple[Path, ...] = ()
    # Why writing fails, in the system's words.
    failure: str | None = None


class SqliteFile:
    """Only one thread at a time may use it."""

    def __init__(self, path: Path, schema: opening.Schema) -> None:
        """Touch nothing until it is first used."""
        self.condition = Condition(path)
        # How often it has been replaced by what could be read of it.
        self.salvages = 0
        self._schema = schema
        self._connection: sqlite3.Connection | None = None
        self._may_set_aside = True
        self._is_frozen = False

    def use[T](self, job: Callable[[sqlite3.Connection], T]) -> T:
        """Run a job. If the file proves damaged, replace it, and run the job again."""
        try:
            return self._run(job)
        except sqlite3.DatabaseError as error:
            if not (opening.is_damage(error) and self._may_set_aside):
                raise
            _LOGGER.warning("%s is damaged, and is set aside: %s", self._path, error)
        self.close()
        opening.set_aside(self._path)
        # A failing disk would damage each new file too, and fill up with the copies.
        self._may_set_aside = False
        return self._run(job)

    def store(self, statements: Sequence[Statement], *, sync: bool) -> None:
        """Run statements in one transaction. One that is at fault is left out."""

        def transact(connection: sqlite3.Connection) -> None:
            connection.execute(f"PRAGMA synchronous = {'FULL' if sync else 'NORMAL'}")
            connection.execute("BEGIN IMMEDIATE")
            for statement in statements:
                try:
                    connection.execute(*statement)
                except (sqlite3.Error, ValueError, OverflowError) as error:
                    if opening.error_code(error) not in _STATEMENT_FAULTS:
                        raise
                    _LOGGER.warning("A record was left out of %s: %s", self._path.name, error)
            connection.execute("COMMIT")

        self.use(transact)

    def freeze(self) -> None:
        """Make the files safe to copy while writing goes on.

        The main file is brought up to date and then left alone. The log only grows, and SQLite
        ignores a transaction that a copy of it cuts short.
        """
        self._is_frozen = True
        self.use(self._set_checkpoints)
        self.use(lambda connection: connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").close())

    def thaw(self) -> None:
        """Let SQLite move the log into the main file again."""
        self._is_frozen = False
        # A process that closes a file loses all its locks on it, so the backup has cost SQLite
        # its own. Without them, another program would delete the log that is still in use.
        self.close()

    def close(self) -> None:
        """Close the file. The next use opens it again."""
        connection, self._connection = self._connection, None
        if connection:
            connection.close()

    def find_damaged_copies(self) -> None:
        """Bring the list of files that were set aside up to date."""
        copies = opening.damaged_copies(self._path)
        self.condition = self.condition._replace(damaged=tuple(copies))

    @property
    def _path(self) -> Path:
        return self.condition.path

    def _run[T](self, job: Callable[[sqlite3.Connection], T]) -> T:
        if self._connection is None:
            self._connection = self._open()
            self._set_checkpoints(self._connection)
        try:
            return opening.despite_bad_text(job, self._connection)
        finally:
            if self._connection.in_transaction:
                self._connection.execute("ROLLBACK")

    def _open(self) -> sqlite3.Connection:
        try:
            connection = opening.connect(self._path, self._schema)
        except opening.LaterVersionError:
            # It keeps its name, so that the later release finds it again.
            stand_in = self._path.with_stem(f"{self._path.stem}.v{len(self._schema)}")
            _LOGGER.warning("%s is of a later version; using %s", self._path, stand_in.name)
            self.condition = Condition(stand_in, later=self._path)
            return self._open()
        try:
            # Nothing else is written until this is done, or new rows would take the old ones' IDs.
            self.salvages += opening.salvage(self._path, connection)
            self.find_damaged_copies()
        except BaseException:
            connection.close()
            raise
        return connection

    def _set_checkpoints(self, connection: sqlite3.Connection) -> None:
        pages = 0 if self._is_frozen else _CHECKPOINT_PAGES
        connection.execute(f"PRAGMA wal_autocheckpoint = {pages}").close()
