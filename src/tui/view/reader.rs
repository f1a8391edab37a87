//! A page of text over the panes.

use super::canvas::{Border, Canvas};
use crate::tui::layout;
use crate::tui::state::overlay::{Page, Reader};

pub fn draw(reader: &Reader, canvas: &mut Canvas<'_>) {
    let (count, bottom) = (reader.lines.len(), reader.top + reader.height());
    let [title, more] = match reader.page {
        Page::Help => ["Help: keys, marks and terms", "more; the marks and terms follow the keys"],
        Page::Row => ["The selected row in full", "more"],
    };
    let status = if count > reader.height() {
        format!("lines {}–{bottom} of {count}", reader.top + 1)
    } else {
        String::new()
    };
    let legend =
        (bottom < count).then(|| canvas.legend("↓", canvas.theme.key, more)).into_iter().collect();
    canvas.dialog(reader.area, Border { title: title.into(), status, legend, ..Border::default() });
    canvas.lines(layout::padded(reader.area), reader.lines[reader.top..].iter().cloned());
}
