"""Opens a versioned SQLite file, and saves what it can of a damaged one. All of it blocks."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from itertools import count
from pathlib import Path
import sqlite3

# One script for each version of a format. Each leads on from the one before it.
type Schema = Sequence[str]

_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
# Even reading needs room, for the index of the write-ahead log.
_NO_ROOM = (
    sqlite3.SQLITE_FULL,
    sqlite3.SQLITE_CANTOPEN,
    sqlite3.SQLITE_IOERR_SHMOPEN,
    sqlite3.SQLITE_IOERR_SHMSIZE,
)
# Checking every page of a larger file would hold the first records up.
_SMALL_FILE = 8_000_000
_WRITE_VERSION_OFFSET = 18
_LAST_ROW_ID = 2**63 - 1


class LaterVersionError(Exception):
    """The file was written by a later release."""


class DamagedFileError(sqlite3.DatabaseError):
    """The file has damage that SQLite doesn't report as such."""


def error_code(error: Exception) -> int | None:
    """Give SQLite's primary result code, if the error has one."""
    code: int | None = getattr(error, "sqlite_errorcode", None)
    return None if code is None else code & 0xFF


def is_damage(error: Exception) -> bool:
    """Tell whether the file's content is at fault, rather than the disk or a statement."""
    return isinstance(error, DamagedFileError) or error_code(error) in _DAMAGE


def connect(path: Path, schema: Schema) -> sqlite3.Connection:
    """Open the file, creating it or bringing it up to the schema's version."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a+b") as file:
        is_small = file.tell() <= _SMALL_FILE
        file.seek(_WRITE_VERSION_OFFSET)
        # SQLite would take such a file for a read-only one.
        if file.read(1) > b"\x02":
            raise DamagedFileError("its header is damaged")
    connection = _connect(path)
    try:
        connection.execute("BEGIN IMMEDIATE")
        version = _inspect(connection, schema, is_small=is_small)
        for number, script in enumerate(schema[version:], version + 1):
            connection.executescript(f"{script}; PRAGMA user_version = {number}")
        connection.execute("COMMIT")
        connection.execute("PRAGMA journal_mode = WAL")
    except BaseException:
        # Closing would otherwise write the log into a file that must stay as it is.
        connection.setconfig(sqlite3.SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE)
        connection.close()
        raise
    return connection


def despite_bad_text[T](
    job: Callable[[sqlite3.Connection], T], connection: sqlite3.Connection
) -> T:
    """Run a job. If it meets text that isn't UTF-8, run it again with a slower, lenient decoder."""
    try:
        return job(connection)
    except sqlite3.OperationalError as error:
        # Python's own decoding error is the only one without a code from SQLite.
        if error_code(error) is not None:
            raise
    connection.text_factory = _lenient_text
    try:
        return job(connection)
    finally:
        connection.text_factory = str


def damaged_copies(path: Path) -> list[Path]:
    """Give the files that were set aside and have been salvaged."""
    return sorted(path.parent.glob(f"{path.stem}.damaged-*{path.suffix}"))


def set_aside(path: Path) -> None:
    """Rename a closed file for `salvage`. The name says so, since a full disk takes no marker."""
    waiting = _unsalvaged(path)
    # A file that is still being filled from the one that waits holds nothing of its own.
    _rename(path, _next_copy(path) if waiting.exists() else waiting)


def salvage(path: Path, target: sqlite3.Connection) -> bool:
    """Fill a new file from the one set aside, and tell if there was one. It can be repeated."""
    if not (waiting := _unsalvaged(path)).exists():
        return False
    _copy_rows(waiting, target)
    _rename(waiting, _next_copy(path))
    return True


def _unsalvaged(path: Path) -> Path:
    return path.with_stem(f"{path.stem}.unsalvaged")


def _next_copy(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}.damaged-{number}") for number in count(1))
    return next(name for name in names if not name.exists())


def _rename(old: Path, new: Path) -> None:
    for ending in ("-wal", "-shm", ""):
        with suppress(FileNotFoundError):
            Path(f"{old}{ending}").rename(f"{new}{ending}")


def _copy_rows(damaged: Path, target: sqlite3.Connection) -> None:
    """Copy every row that can still be read into a database of its version or later."""
    target.execute("PRAGMA synchronous = FULL")
    with closing(_connect(f"{damaged.absolute().as_uri()}?mode=ro")) as source:
        # Without this, SQLite refuses the whole of a file that has lost its end.
        source.execute("PRAGMA writable_schema = ON")
        source.text_factory = _lenient_text
        held: dict[str, list[str]] = {}
        with suppress(sqlite3.DatabaseError, UnicodeDecodeError, MemoryError):
            held = _columns(source)
        for table, wanted in _columns(target).items():
            # Later versions add their columns at the end.
            columns = wanted[: len(held.get(table, wanted))]
            names = ", ".join(f"[{column}]" for column in columns)
            marks = ", ".join("?" * len(columns))
            target.execute("BEGIN")
            target.executemany(
                f"INSERT OR IGNORE INTO [{table}] ({names}) VALUES ({marks})",
                _readable_rows(source, table, names),
            )
            target.execute("COMMIT")


def _connect(name: Path | str) -> sqlite3.Connection:
    return sqlite3.connect(
        name, autocommit=True, check_same_thread=False, uri=isinstance(name, str)
    )


def _lenient_text(data: bytes) -> str:
    return data.decode(errors="replace")


def _columns(connection: sqlite3.Connection) -> dict[str, list[str]]:
    """Give each table's columns."""
    layout: dict[str, list[str]] = {}
    for table, column in connection.execute(
        "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c"
        " WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%'"
    ):
        layout.setdefault(table, []).append(column)
    return layout


def _definitions(connection: sqlite3.Connection) -> set[tuple[object, ...]]:
    """Give every column and index, in a form that can be compared."""
    columns = connection.execute(
        "SELECT t.name, c.* FROM sqlite_master t, pragma_table_info(t.name) c"
        " WHERE t.type = 'table'"
    )
    indexes = connection.execute("SELECT sql FROM sqlite_master WHERE type = 'index'")
    return {*columns, *(tuple(str(sql).split()) for (sql,) in indexes)}


def _inspect(connection: sqlite3.Connection, schema: Schema, *, is_small: bool) -> int:
    """Give the file's version, if it has all that this version should."""
    version: int = connection.execute("PRAGMA user_version").fetchone()[0]
    if version > len(schema):
        raise LaterVersionError
    with closing(_connect(":memory:")) as model:
        model.executescript(";".join(schema[: max(version, 0)]))
        expected = _definitions(model)
    try:
        found = _definitions(connection)
        verdict = (
            connection.execute("PRAGMA integrity_check(1)").fetchone()[0] if is_small else "ok"
        )
    except (sqlite3.Error, UnicodeDecodeError) as error:
        # A garbled schema is reported as a fault of the statement, often in garbled text.
        if error_code(error) in (None, sqlite3.SQLITE_ERROR):
            raise DamagedFileError("its schema is unreadable") from error
        raise
    if verdict != "ok":
        raise DamagedFileError(verdict)
    if version < 0 or not expected <= found or (found and not expected):
        raise DamagedFileError("its tables are not those of its version")
    return version


def _readable_rows(
    source: sqlite3.Connection, table: str, names: str
) -> Iterator[Sequence[object]]:
    """Read a table in order. At a damaged page, skip ahead by ever larger steps."""
    position, step = 0, 1
    query = f"SELECT rowid, {names} FROM [{table}] WHERE rowid >= ? ORDER BY rowid"
    while position < _LAST_ROW_ID:
        try:
            for row_id, *row in source.execute(query, (position,)):
                position, step = max(position, row_id) + 1, 1
                yield row
        except (sqlite3.DatabaseError, UnicodeDecodeError, MemoryError) as error:
            if getattr(error, "sqlite_errorcode", None) in _NO_ROOM:
                raise
            position += step
            step += 1 + step // 8
        else:
            return
