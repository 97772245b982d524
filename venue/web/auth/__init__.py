"""Who is calling, and what they may reach: tokens, sign-ins, roles, and the check before every route."""
