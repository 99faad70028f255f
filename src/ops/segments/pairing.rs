//! Which segments of several inputs are the same. The later inputs are renumbered, so that those have one
//! number.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use super::roster::{Fresh, Member, Roster};
use crate::base::text;
use crate::field::Spelling;
use crate::{Result, Warning};

/// For each name, the number and the label of each segment that has it, rising.
fn by_name(roster: &Roster, spelling: &Spelling) -> HashMap<String, Vec<(i64, i64)>> {
    let mut segments = HashMap::<_, BTreeMap<_, _>>::default();
    for member in &roster.members {
        if let Some(name) = member.name() {
            segments.entry(spelling.key(name)).or_default().insert(member.number, member.entry.label);
        }
    }
    segments.into_iter().map(|(name, segments)| (name, segments.into_iter().collect())).collect()
}

/// Gives each name the number that it first had, or if it is new, the next above all that are taken. The
/// rosters must be complete. Each warning comes with the index of its roster.
///
/// A name that several earlier segments have pairs them in the order of their numbers. A label with no name
/// stays, unless its input has names, and a named segment has its number.
pub(crate) fn pair_by_name(rosters: &mut [&mut Roster]) -> Result<Vec<(usize, Warning)>> {
    let spelling = Spelling::of(rosters.iter().map(|roster| roster.names()));
    let Some((first, later)) = rosters.split_first_mut() else { return Ok(Vec::new()) };
    let unnamed = later.iter().flat_map(|roster| &roster.members).filter(|member| member.name().is_none());
    let mut fresh = Fresh::above(first.members.iter().chain(unnamed).map(|member| member.number));
    let mut known = by_name(first, &spelling);
    let mut warnings = Vec::new();
    for (roster, index) in later.iter_mut().zip(1..) {
        let own = by_name(roster, &spelling);
        let mut doubtful = Vec::new();
        for member in &mut roster.members {
            let Some(name) = member.name().map(|name| spelling.key(name)) else { continue };
            let namesakes = &own[&name];
            let partners = known.entry(name).or_default();
            let rank = namesakes.partition_point(|&(number, _)| number < member.number);
            let rank = if partners.len() > 1 { rank } else { 0 };
            while partners.len() <= rank {
                let number = fresh.next()?;
                partners.push((number, number));
            }
            if member.has_cells && !member.is_dropped && namesakes.len().max(partners.len()) > 1 {
                doubtful.push(member.title());
            }
            (member.number, member.entry.label) = partners[rank];
        }
        let named = known.values().flatten().map(|&(number, _)| number).filter(|_| roster.has_names());
        let moved = make_room(&named.collect(), roster, &mut fresh)?;
        let found =
            [text::listed(&doubtful).map(Warning::Namesakes), text::listed(&moved).map(Warning::Displaced)];
        warnings.extend(found.into_iter().flatten().map(|warning| (index, warning)));
    }
    Ok(warnings)
}

/// Moves the labels with no name whose numbers a named segment has taken, and tells of each.
fn make_room(taken: &HashSet<i64>, roster: &mut Roster, fresh: &mut Fresh) -> Result<Vec<String>> {
    let unnamed = roster.members.iter_mut().filter(|member| member.name().is_none());
    let mut moved = Vec::new();
    for member in unnamed.filter(|member| taken.contains(&member.number)) {
        let new = fresh.next()?;
        moved.extend(member.has_cells.then(|| format!("{} becomes {new}", member.title())));
        member.renumber(new);
    }
    Ok(moved)
}

/// For two inputs with layers, whose labels are their numbers: where a value has no name in one of them, it
/// is the segment that the other has in that place.
pub(crate) fn pair_by_layer(first: &Roster, later: &mut Roster) -> Result<Option<Warning>> {
    let is_unnamed = |member: &&Member| member.name().is_none();
    let unnamed: HashSet<i64> = first.members.iter().filter(is_unnamed).map(|member| member.number).collect();
    let numbers = first.numbers();
    // A name that holds on every layer has no one place, but its value may have just one in the first input.
    let mut only_users = HashMap::default();
    for (place, number) in first
        .members
        .iter()
        .filter(|member| member.has_cells)
        .filter_map(|member| Some((member.place?, member.number)))
    {
        only_users.entry(place.value).or_insert(Some(number)).take_if(|known| *known != number);
    }
    let partner_of = |member: &Member| {
        let place = member.place?;
        let only_user = only_users.get(&place.value).copied().flatten().filter(|_| place.layer.is_none());
        only_user.or(numbers.get(place)).filter(|number| member.name().is_none() || unnamed.contains(number))
    };
    let taken: HashSet<i64> = later.members.iter().filter_map(partner_of).collect();
    let alone = first.members.iter().filter(|member| is_unnamed(member) && !taken.contains(&member.number));
    let alone: HashSet<i64> = alone.filter_map(|member| Some(member.place?.value)).collect();

    let mut fresh = Fresh::above(first.members.iter().chain(&later.members).map(|member| member.number));
    let mut new_numbers = HashMap::default();
    let mut apart = None;
    for member in &mut later.members {
        let old = member.number;
        let partner = partner_of(member);
        if partner.is_none() && member.name().is_none() {
            apart = apart.or(member.place.map(|place| place.value).filter(|value| alone.contains(value)));
        }
        let is_free = !(taken.contains(&old) || member.name().is_none() && unnamed.contains(&old));
        let new = match partner.or(new_numbers.get(&old).copied()) {
            Some(number) => number,
            None if is_free => old,
            None => fresh.next()?,
        };
        new_numbers.insert(old, new);
        member.renumber(new);
    }
    Ok(apart.map(Warning::PairedByLayer))
}
