"""Many evaluations of one method, with no trace: `function` and `batch`, and what sizing runs on."""
