//! Settles which segments of several inputs are the same, and only then chooses among them.

use super::selection::Chosen;
use super::survey::Survey;
use super::vocabulary::Vocabulary;
use super::{Purpose, Selection};
use crate::formats::{Input, Listing};
use crate::{LabelTable, Result, ops};

/// Each input that streams keeps a file and a thread. Those after so many are read at once, and held.
pub(super) const MOST_STREAMED: usize = 16;

/// The inputs in their order, of which the later ones are opened only as they are needed.
pub(super) struct Settled<I> {
    pub chosen: I,
    /// Segments were paired by name, whether that was asked for or not.
    pub is_by_name: bool,
}

/// Names the input in the error of some work on it.
pub(super) fn blamed<T>(input: Input, work: impl FnOnce(Input) -> Result<T>) -> Result<T> {
    let name = input.name().map(String::from);
    work(input).map_err(|error| error.in_any_input(name.as_deref()))
}

#[derive(Clone, Copy)]
pub(super) struct Settling {
    pub purpose: Purpose,
    pub by_name: bool,
}

impl Settling {
    pub(super) fn settle(
        self,
        inputs: impl IntoIterator<Item = Result<(Input, Selection)>>,
    ) -> Result<Settled<impl Iterator<Item = Result<Chosen>>>> {
        let mut inputs = inputs.into_iter();
        let (mut ahead, mut selections): (Vec<Input>, Vec<Selection>) =
            inputs.by_ref().take(2).collect::<Result<_>>()?;
        ahead = with_like_layers(ahead)?;
        let survey: Survey = ahead.iter().map(Survey::of).collect();
        let is_scored = self.purpose.is_scored();
        let renumbers = self.by_name;
        let list = move |input: Input, selection: &Selection| {
            let listing = Listing { by_number: is_scored, renumbers, ..selection.listing() };
            blamed(survey.apply(input), |input| input.listed(listing))
        };
        let listed = ahead.into_iter().zip(&selections).map(|(input, selection)| list(input, selection));
        let mut ahead = listed.collect::<Result<Vec<_>>>()?;
        if self.by_name || selections.iter().any(Selection::mentions_names) {
            for later in inputs.by_ref() {
                let (input, selection) = later?;
                let input = list(input, &selection)?;
                ahead.push(if ahead.len() < MOST_STREAMED { input } else { blamed(input, Input::closed)? });
                selections.push(selection);
            }
        }

        let is_by_name = self.by_name || is_scored && have_ambiguous_names(&ahead);
        if is_by_name {
            ahead = ahead.into_iter().map(|input| blamed(input, Input::completed)).collect::<Result<_>>()?;
        }
        // A list that is aimed at one input means the labels that its file has.
        let lists = |selection: &Selection| (selection.labels.clone(), selection.without.clone());
        let is_aimed = |index: usize| is_by_name && lists(&selections[index]) != lists(&selections[0]);
        choose(&mut ahead, &selections, is_aimed)?;
        self.pair(&mut ahead, is_by_name)?;
        let known = choose(&mut ahead, &selections, |index| !is_aimed(index))?;

        let first = ahead.into_iter().zip(selections).map(|(input, selection)| Chosen {
            names: Vocabulary::new(input.names(), known.clone(), &selection.elsewhere),
            input,
            selection,
        });
        let first: Vec<_> = first.map(Ok).collect();
        let later = inputs.map(move |later| {
            let (input, selection) = later?;
            blamed(list(input, &selection)?, |mut input| {
                let names = Vocabulary::new(input.names(), known.clone(), &selection.elsewhere);
                selection.choose(&mut input, &names)?;
                Ok(Chosen { input, selection, names })
            })
        });
        Ok(Settled { chosen: first.into_iter().chain(later), is_by_name })
    }

    /// Renumbers the later inputs, so that the same segments have the same labels.
    fn pair(&self, inputs: &mut [Input], is_by_name: bool) -> Result<()> {
        if is_by_name {
            let mut rosters: Vec<_> = inputs.iter_mut().map(Input::roster_mut).collect();
            for (index, warning) in ops::pair_by_name(&mut rosters)? {
                inputs[index].options().warn(warning);
            }
        }
        if let [first, second] = inputs
            && self.purpose.is_scored()
            && first.has_layers()
            && second.has_layers()
            && let Some(warning) = ops::pair_by_layer(first.roster(), second.roster_mut())?
        {
            second.options().warn(warning);
        }
        Ok(())
    }
}

/// Makes the choice of some of the inputs, and gives the distinct tables of names of all.
fn choose(
    inputs: &mut [Input],
    selections: &[Selection],
    is_due: impl Fn(usize) -> bool,
) -> Result<Vec<LabelTable>> {
    let mut known: Vec<LabelTable> = inputs.iter().map(Input::names).filter(LabelTable::has_names).collect();
    known.dedup();
    for (index, (input, selection)) in inputs.iter_mut().zip(selections).enumerate() {
        if is_due(index) {
            let names = Vocabulary::new(input.names(), known.clone(), &selection.elsewhere);
            selection.choose(input, &names).map_err(|error| error.in_any_input(input.name()))?;
        }
    }
    Ok(known)
}

/// Whether all have names, and in one of them the numbers are an accident of its layers.
fn have_ambiguous_names(inputs: &[Input]) -> bool {
    inputs.iter().all(|input| input.roster().has_names())
        && inputs.iter().any(|input| !input.roster().ambiguous_values().is_empty())
}

/// An array that was saved from layers does not say which axis holds them. The other input of two does.
fn with_like_layers(inputs: Vec<Input>) -> Result<Vec<Input>> {
    let Some(layered) = inputs.iter().find_map(|input| input.frame().filter(|_| input.has_layers()).cloned())
    else {
        return Ok(inputs);
    };
    let is_such_an_array = |input: &Input| {
        !input.has_layers()
            && !input.has_objects()
            && input.frame().is_some_and(|own| own.shape() == layered.shape())
    };
    let told = |input: Input| input.with_cells(|sweep| ops::with_layers_like(sweep, &layered.kinds()));
    inputs
        .into_iter()
        .map(|input| if is_such_an_array(&input) { blamed(input, told) } else { Ok(input) })
        .collect()
}
