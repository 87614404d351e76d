// Each class starts its own Chromium, and a small machine has room for one at a time.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
