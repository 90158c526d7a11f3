import sys

from kijun.cli import main

sys.exit(main())
