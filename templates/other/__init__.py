"""The reporting categories that ghgxl has no method for."""
