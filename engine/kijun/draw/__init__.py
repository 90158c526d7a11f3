"""The drawing layer under the figure, the log and the plot. Of Kijun, it imports only `kijun.text`."""
