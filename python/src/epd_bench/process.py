"""Programs import these from here too."""

from epd_cli.process import *
