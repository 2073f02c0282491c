use epd::internal::UDEV_RULE;
use serde_json::json;

use crate::report::Report;

pub fn run() -> Report {
    let text = format!(
        "# Lets the logged-in user and the plugdev group use an FT232H.\n\
         # Save this as /etc/udev/rules.d/60-epd.rules, run `sudo udevadm control --reload`,\n\
         # and plug the bridge in again.\n\
         {UDEV_RULE}"
    );
    Report::answer(text, json!({ "rule": UDEV_RULE }))
}
