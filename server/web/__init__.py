"""What all pages and API routes share: access rules, language, forms, errors and the layout."""
