"""The types of the API's answers, for OpenAPI. Routes build plain dictionaries, and tests hold them to these.

To add a key to an answer, add it to its class here. To add a route, list it in `routes.py`.
"""
