//! Union-find in which the root of a set is its least member, so that sets keep the order of their first
//! appearance.

pub(crate) struct DisjointSets {
    parents: Vec<u32>,
}

impl DisjointSets {
    /// So many sets of one member each.
    pub fn of(count: usize) -> Self {
        Self { parents: (0..count as u32).collect() }
    }

    pub fn len(&self) -> usize {
        self.parents.len()
    }

    /// Makes a set of one new member.
    #[inline]
    pub fn add(&mut self) -> u32 {
        let member = self.parents.len() as u32;
        self.parents.push(member);
        member
    }

    #[inline]
    pub fn root(&mut self, mut member: u32) -> u32 {
        while self.parents[member as usize] != member {
            let grandparent = self.parents[self.parents[member as usize] as usize];
            self.parents[member as usize] = grandparent;
            member = grandparent;
        }
        member
    }

    /// Unites two sets, and gives the root.
    #[inline]
    pub fn join(&mut self, a: u32, b: u32) -> u32 {
        let a = self.root(a);
        let b = self.root(b);
        self.parents[a.max(b) as usize] = a.min(b);
        a.min(b)
    }

    /// For each member, the number of its set: 0, 1, 2 in the order of their least members.
    pub fn into_numbers(mut self) -> Vec<u32> {
        let mut sets = 0..;
        for member in 0..self.parents.len() {
            // A parent comes before its child, so it has its number already.
            let parent = self.parents[member] as usize;
            self.parents[member] =
                if parent == member { sets.next().unwrap_or(0) } else { self.parents[parent] };
        }
        self.parents
    }
}
