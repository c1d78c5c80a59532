"""Takes a schema and TOML files, and prints the names of those that do not fit it."""

import json
import sys
import tomllib
from pathlib import Path

from jsonschema import Draft7Validator
from jsonschema.exceptions import best_match

schema = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
Draft7Validator.check_schema(schema)
validator = Draft7Validator(schema)
for name in sys.argv[2:]:
    case = tomllib.loads(Path(name).read_text(encoding="utf-8"))
    error = best_match(validator.iter_errors(case))
    if error is not None:
        print(name)
        print(name, list(error.absolute_path), error.message, file=sys.stderr)
