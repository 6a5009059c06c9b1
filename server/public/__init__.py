"""The public site: nothing personal, and nothing that an officer has not approved."""
