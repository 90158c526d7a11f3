"""A record: one run with all that it rests on, which can be recomputed later."""

from kijun.record.read import read_record
from kijun.record.verify import Difference, Verification, verify
from kijun.record.write import record_bytes, write_record

__all__ = ["Difference", "Verification", "read_record", "record_bytes", "verify", "write_record"]
