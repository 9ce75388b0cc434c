"""The script that Streamlit runs. It runs as `__main__`, so it alone imports absolutely."""

from konkyo.ui.web.frame import show  # pyright: ignore[reportMissingImports]

show()
