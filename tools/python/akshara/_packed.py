"""WOFF and WOFF2, back to the plain font."""
from __future__ import annotations

import io
import struct

MOST_BYTES = 1 << 29


def unpack(packed: bytes) -> bytes | None:
    """None if it is damaged. The tables keep their bytes."""
    from fontTools.ttLib import TTFont

    plain = io.BytesIO()
    try:
        if struct.unpack_from(">L", packed, 16)[0] > MOST_BYTES:
            return None
        font = TTFont(io.BytesIO(packed), recalcBBoxes=False, recalcTimestamp=False)
        font.flavor = None
        font.save(plain, reorderTables=False)
    except Exception:  # fontTools, zlib and Brotli each have errors of their own.
        return None
    return plain.getvalue()
