"""What the public map holds, and the open services that give it to other agencies."""
