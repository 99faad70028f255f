//! The table of labels in an extension: Caret's XML, as Workbench and TotalSegmentator write it.

use std::fmt::Write;

use super::header::{Extension, Header};
use crate::base::text;
use crate::field::{Colours, LabelEntry, LabelTable};

/// The code of Caret's extension. Some programs leave the code at 0, so it is not asked for on reading.
const CARET: i32 = 30;
/// Words that mark an extension as a table of label names, in the dialects of Caret and AFNI.
const MARKS: [&[u8]; 3] = [b"LabelTable", b"LABEL_TABLE", b"LABEL_DTABLE"];
const CHANNELS: [&str; 3] = ["Red", "Green", "Blue"];

impl Extension {
    fn names_labels(&self) -> bool {
        MARKS.iter().any(|mark| self.content.windows(mark.len()).any(|found| found == *mark))
    }

    fn label_table(&self) -> Option<LabelTable> {
        let text = text::decode_line(&self.content);
        let document = roxmltree::Document::parse(text.trim_end_matches('\0').trim()).ok()?;
        let table = document.descendants().find(|node| node.has_tag_name("LabelTable"))?;
        let entry = |node: roxmltree::Node<'_, '_>| {
            let label = node.attribute("Key").or(node.attribute("Index"))?.trim().parse().ok()?;
            let level =
                |channel| node.attribute(channel)?.trim().parse().ok().map(Colours::level_of_fraction);
            let levels: Option<Vec<u8>> = CHANNELS.into_iter().map(level).collect();
            Some(LabelEntry {
                layer: node.attribute("Layer").and_then(|layer| layer.parse().ok()),
                name: node.text().and_then(|name| LabelEntry::real_name(label, name.into())),
                colour: levels.and_then(|levels| levels.try_into().ok()),
                ..LabelEntry::new(label)
            })
        };
        Some(table.children().filter(|node| node.has_tag_name("Label")).filter_map(entry).collect())
    }
}

impl Header {
    pub fn labels(&self) -> LabelTable {
        self.extensions
            .iter()
            .filter(|extension| extension.names_labels())
            .find_map(Extension::label_table)
            .unwrap_or_default()
    }

    pub fn forget_labels(&mut self) {
        self.extensions.retain(|extension| !extension.names_labels());
    }

    /// Replaces the header's table, unless it says the same already.
    pub fn set_labels(&mut self, labels: &LabelTable) {
        if self.labels() == *labels {
            return;
        }
        self.forget_labels();
        if !labels.is_empty() {
            // TotalSegmentator's reader looks in the first extension only.
            self.extensions.insert(0, Extension { code: CARET, content: xml_of(labels).into_bytes() });
        }
    }
}

fn xml_of(labels: &LabelTable) -> String {
    let mut xml = String::from(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
    xml += "\n<CaretExtension><VolumeInformation Index=\"0\"><LabelTable>\n";
    for entry in labels.entries() {
        _ = write!(xml, r#"<Label Key="{}""#, entry.label);
        if let Some(colour) = entry.colour {
            for (channel, level) in CHANNELS.into_iter().zip(colour) {
                _ = write!(xml, r#" {channel}="{:.6}""#, f64::from(level) / 255.0);
            }
            xml += r#" Alpha="1""#;
        }
        entry.layer.inspect(|layer| _ = write!(xml, r#" Layer="{layer}""#));
        _ = writeln!(xml, ">{}</Label>", text::xml_escaped(&entry.name_or_number()));
    }
    xml + "</LabelTable><VolumeType>Label</VolumeType></VolumeInformation></CaretExtension>\n"
}
