"""People, their desk logins, invitations and phones."""
