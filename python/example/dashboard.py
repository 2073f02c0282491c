"""Shows the time, and how full the disk is."""

import shutil
import time

from PIL import Image, ImageDraw

from epd_cli import Display

display = Display()
width, height = display.width, display.height
disk = shutil.disk_usage("/")
page = Image.new("RGB", (width, height), "white")
pen = ImageDraw.Draw(page)
pen.text((width / 2, height / 3), time.strftime("%H:%M"), "black", anchor="mm", font_size=min(width, height) / 3)
pen.rectangle((10, height * 0.7, width - 10, height * 0.9), outline="black", width=2)
used = (width - 20) * disk.used / disk.total
pen.rectangle((10, height * 0.7, 10 + used, height * 0.9), "red" if "red" in display.inks else "black")
display.draw(page, refresh="auto", if_changed=True)
