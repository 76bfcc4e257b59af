"""What the report says, part by part. `chapter.py` puts the parts in order."""
