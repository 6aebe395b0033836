//! Many short lists of numbers in one array.

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lists {
    /// List `i` is `items[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    pub fn new() -> Self {
        Self::with_capacity(0, 0)
    }

    pub fn with_capacity(lists: usize, items: usize) -> Self {
        let mut bounds = Vec::with_capacity(lists + 1);
        bounds.push(0);
        let items = Vec::with_capacity(items);
        Self { bounds, items }
    }

    /// A stable counting sort of `(list, item)` pairs.
    pub fn group(lists: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut bounds = vec![0u32; lists + 2];
        pairs.clone().for_each(|(i, _)| bounds[i as usize + 2] += 1);
        for i in 2..bounds.len() {
            bounds[i] += bounds[i - 1];
        }
        let mut items = vec![0; bounds[lists + 1] as usize];
        pairs.for_each(|(i, item)| {
            let next = &mut bounds[i as usize + 1];
            items[*next as usize] = item;
            *next += 1;
        });
        bounds.pop();
        Self { bounds, items }
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    #[inline]
    pub fn get(&self, i: u32) -> &[u32] {
        let i = i as usize;
        &self.items[self.bounds[i] as usize..self.bounds[i + 1] as usize]
    }

    pub fn get_mut(&mut self, i: u32) -> &mut [u32] {
        let i = i as usize;
        &mut self.items[self.bounds[i] as usize..self.bounds[i + 1] as usize]
    }

    /// All the lists, end to end.
    pub fn items(&self) -> &[u32] {
        &self.items
    }

    pub fn items_mut(&mut self) -> &mut [u32] {
        &mut self.items
    }

    pub fn into_items(self) -> Vec<u32> {
        self.items
    }

    /// Keeps each item once in each list. `scratch` has a place for every possible item.
    pub fn drop_repeats(&mut self, mut scratch: Vec<u32>) {
        scratch.fill(0);
        let (mut start, mut kept) = (0, 0);
        for (end, list) in self.bounds[1..].iter_mut().zip(1..) {
            for at in start..*end as usize {
                let item = self.items[at];
                self.items[kept] = item;
                kept += usize::from(std::mem::replace(&mut scratch[item as usize], list) != list);
            }
            start = std::mem::replace(end, kept as u32) as usize;
        }
        self.items.truncate(kept);
        self.items.shrink_to_fit();
    }

    pub fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.bounds.push(self.items.len() as u32);
    }

    pub fn append_to_last(&mut self, item: u32) {
        self.items.push(item);
        let last = self.len();
        self.bounds[last] += 1;
    }
}
