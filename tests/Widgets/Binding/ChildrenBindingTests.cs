using System.Collections.ObjectModel;

namespace Porch.Widgets.Tests;

public class ChildrenBindingTests
{
    private readonly ObservableCollection<string> _items = ["a", "b", "c"];
    private readonly Column _column;

    public ChildrenBindingTests() => _column = new Column { new Label("head") }.BindChildren(_items, item => new Label(item));

    [Fact]
    public void Children_follow_every_kind_of_change_at_once()
    {
        var random = new Random(1);
        using var app = TestApp.Start(_column);

        app.OnUi(() =>
        {
            for (int i = 0; i < 500; i++)
            {
                Change(random);
                AssertInStep();
            }
        });
    }

    [Fact]
    public void A_moved_item_keeps_its_child()
    {
        using var app = TestApp.Start(_column);
        var child = app.Find("a");

        app.OnUi(() => _items.Move(0, 2));

        Assert.Same(child, _column.Children[3]);
    }

    [Fact]
    public void A_collection_may_grow_while_its_first_children_are_made()
    {
        ObservableCollection<int> numbers = [1];
        var row = new Row().BindChildren(numbers, number =>
        {
            if (number < 3)
            {
                numbers.Add(number + 1);
            }

            return new Label($"{number}");
        });
        using var app = TestApp.Start(new Label());

        app.OnUi(() => app.Root = row);

        Assert.Equal(["1", "2", "3"], row.Select(child => child.ShownText));
    }

    [Fact]
    public void Changes_made_while_it_was_away_are_caught_up_and_the_rest_is_kept()
    {
        using var app = TestApp.Start(_column);
        var child = app.Find("b");

        app.Root = null;
        _items.RemoveAt(0);
        _items.Add("b");
        app.Root = _column;

        AssertInStep();
        Assert.Same(child, _column.Children[1]);
    }

    [Fact]
    public void Changes_from_other_threads_end_in_step_though_the_page_comes_and_goes()
    {
        using var app = TestApp.Start(_column);
        var gate = new Lock();
        int turns = 0;

        Threads.Run(
            4,
            seed =>
            {
                var random = new Random(seed);
                for (int i = 0; i < 20_000; i++)
                {
                    lock (gate)
                    {
                        Change(random);
                    }
                }
            },
            () =>
            {
                app.Root = ++turns % 3 == 0 ? null : _column;
                app.Advance(TimeSpan.FromMilliseconds(2));
            });
        app.Root = _column;
        app.Settle();

        AssertInStep();
    }

    [Fact]
    public void A_backlog_is_no_longer_than_a_few_hundred_changes()
    {
        using var app = TestApp.Start(new Label());
        int reported = 0;
        using var follower = new CollectionFollower<string>(app.Simulation.Session.Tree, _items, _ => reported++);

        Threads.Run(1, _ => Enumerable.Range(0, 50_000).ToList().ForEach(i => _items[i % 3] = $"{i}"));
        Assert.Equal(["a", "b", "c"], follower.Items);
        app.Settle();

        Assert.Equal(_items, follower.Items);
        Assert.InRange(reported, 1, 256);
    }

    private void AssertInStep() => Assert.Equal(_items.Prepend("head"), _column.Select(child => child.ShownText));

    private void Change(Random random)
    {
        int count = _items.Count, at = random.Next(count);
        string item = $"{random.Next(12)}";
        Action change = (count == 0 ? 0 : random.Next(41)) switch
        {
            < 14 => () => _items.Insert(random.Next(count + 1), item),
            < 24 => () => _items.RemoveAt(at),
            < 32 => () => _items[at] = item,
            < 40 => () => _items.Move(at, random.Next(count)),
            _ => _items.Clear,
        };
        change();
    }
}
