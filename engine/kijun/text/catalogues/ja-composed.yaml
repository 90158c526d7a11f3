"usage: ": "使い方: "
