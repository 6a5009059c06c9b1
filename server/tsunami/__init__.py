"""BMKG's bulletins, and what they mean for this coast."""
