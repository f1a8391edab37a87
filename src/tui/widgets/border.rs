//! The border of a pane or a dialog, and the words in it.

use unicode_width::UnicodeWidthStr;

use super::content::Content;
use super::fit;
use super::geometry::Size;
use super::phrase::Phrase;
use super::picture::{Area, Highlight, Ink, Picture};
use super::theme::Theme;

impl Content {
    /// The focus shows in the weight of the line.
    pub(super) fn border(&self, size: Size, is_focused: bool, theme: &Theme) -> Picture {
        let mut picture = Picture::default();
        picture.highlight(Area::new(0, 0, size.width, size.height), Highlight::Blank);
        picture.outline(size, is_focused);
        let room = size.width.saturating_sub(4);
        let title = theme.spell(&self.title);

        // The status is left out sooner than the title's words.
        let for_title = title.width().min(room / 2) + 3;
        let status = fit::whole_line(&theme.spell(&self.status), room.saturating_sub(for_title));
        let beside_status = status
            .as_ref()
            .and_then(|status| fit::whole_line(&title, room.checked_sub(status.width() + 3)?));
        if let Some(status) = status.filter(|status| beside_status.is_some() && !status.is_empty())
        {
            picture.text_before(size.width - 1, 0, format!(" {status} "), Ink::Faint);
        }
        let title = beside_status.unwrap_or_else(|| fit::shortened(&title, room));
        picture.text(1, 0, format!(" {title} "), Ink::Strong);

        // The line shows between any two entries, so that they do not read as one sentence.
        let mut x = 1;
        for entry in &self.legend {
            let entry =
                Phrase::plain(" ").then(entry.spelled(theme).into_owned()).and(" ", Ink::Plain);
            let end = x + entry.width();
            if end < size.width {
                picture.phrase(x, size.height.saturating_sub(1), entry);
                x = end + 1;
            }
        }
        picture
    }
}
