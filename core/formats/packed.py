"""From a path to bytes: a file or standard input, packed with gzip or bzip2 or not."""

import io
import os
import re
import sys
import zlib

from kmst.core.errors import InputError
from kmst.core.formats.text import check_length
from kmst.core.graphs.limits import MAX_FILE_BYTES, MAX_UNPACKED_BYTES

STANDARD_INPUT = "-"
_PACKED = re.compile(rb"(\x1f\x8b)|BZh[1-9](?:1AY&SY|\x17rE8P\x90)")
_PIECE = 2**20


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """A file's content, if it is within the size limit."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"A graph file is named by its path, not by a {type(path).__name__}.")
    try:
        if os.fspath(path) == STANDARD_INPUT:
            # A notebook or an editor may put a stream of text in its place.
            given = getattr(sys.stdin, "buffer", sys.stdin).read(MAX_FILE_BYTES + 1) if sys.stdin else b""
            size, data = 0, given.encode() if isinstance(given, str) else given
        else:
            with open(path, "rb") as file:
                size = os.fstat(file.fileno()).st_size
                # A pipe reports no size, so the read is bounded as well.
                data = file.read(MAX_FILE_BYTES + 1) if size <= MAX_FILE_BYTES else b""
    except (OSError, ValueError) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        raise InputError(f"Cannot read {os.fspath(path)!r}: {cause}.") from None
    check_length(max(size, len(data)))
    return data


def unpacked(data: bytes) -> bytes:
    """What gzip or bzip2 packed, up to the limit. Other data stays as it is."""
    check_length(len(data))
    if not (packed := _PACKED.match(data)):
        return data
    import bz2
    import gzip

    name, module = ("gzip", gzip) if packed[1] else ("bzip2", bz2)
    content = io.BytesIO()
    try:
        with module.open(io.BytesIO(data)) as file:
            while content.tell() <= MAX_UNPACKED_BYTES and (piece := file.read(_PIECE)):
                content.write(piece)
    except EOFError:
        raise InputError(f"The {name} file is cut off.") from None
    except (OSError, zlib.error):
        raise InputError(f"The {name} file is damaged.") from None
    if content.tell() > MAX_UNPACKED_BYTES:
        raise InputError(f"The file unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MiB.")
    if _PACKED.match(inner := content.getvalue()):
        raise InputError("The file is packed twice; unpack it once.")
    return inner
