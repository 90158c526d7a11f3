"hint": "ヒント"
