"""The first stage: files and typed values become data that knows where it was written."""
