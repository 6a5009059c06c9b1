"""How records travel and agree. Everything here depends on the set of records, not their order."""
