using System.Numerics;

namespace Porch.Rendering.Tests;

public class DamageTests
{
    private static readonly Size Screen = new(112, 90);

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise180)]
    [InlineData(Rotation.Clockwise270)]
    public void Painting_only_the_damage_gives_the_same_picture_as_painting_everything(Rotation rotation)
    {
        var random = new Random((int)rotation);
        var stage = new Stage(Screen, rotation);
        List<(Visual Visual, int[] Numbers)> nodes = [(stage.Scene.Root, new int[12])];
        for (int i = 0; i < 40; i++)
        {
            // Most go under one parent, which then has enough children to index them.
            var child = new Visual { Bounds = i < 4 ? new Rect(i * 4, i * 5, 95, 70) : SomeRect(random) };
            nodes[i < 4 ? i / 2 : i < 34 ? 3 : random.Next(5)].Visual.Insert(0, child);
            nodes.Add((child, [.. Enumerable.Range(0, 12).Select(_ => random.Next(60))]));
            stage.Draw(child, painter => Doodle(painter, nodes[^1].Numbers));
        }

        for (int frame = 0; frame < 250; frame++)
        {
            for (int change = random.Next(1, 4); change > 0; change--)
            {
                var (visual, numbers) = nodes[random.Next(1, random.Next(2) == 0 ? 5 : nodes.Count)];
                switch (random.Next(8))
                {
                    case 0:
                        visual.Bounds = visual.Bounds.Offset(new Point(random.Next(-3, 4), random.Next(-3, 4)));
                        break;
                    case 1:
                        visual.IsVisible = random.Next(5) > 0;
                        break;
                    case 2 or 3:
                        visual.ScrollOffset = visual.ScrollOffset with { Y = random.Next(-8, 9) };
                        break;
                    case 4:
                        visual.ScrollOffset = visual.ScrollOffset with { X = random.Next(-8, 9) };
                        break;
                    default:
                        numbers[random.Next(numbers.Length)] = random.Next(60);
                        stage.Draw(visual, painter => Doodle(painter, numbers), overChildren: random.Next(6) == 0);
                        break;
                }
            }

            Assert.True(stage.Paint().AsSpan().SequenceEqual(stage.PaintAfresh()), $"Frame {frame} differs.");
        }
    }

    [Fact]
    public void The_same_drawing_again_damages_nothing()
    {
        var stage = new Stage(Screen);
        int[] numbers = [9, 40, 31, 7, 22, 50, 13, 44, 5, 18, 27, 3];
        stage.Draw(stage.Scene.Root, painter => Doodle(painter, numbers));
        stage.Paint();

        stage.Draw(stage.Scene.Root, painter => Doodle(painter, numbers));

        Assert.False(stage.Scene.HasChanged);
    }

    [Fact]
    public void An_arc_that_grows_damages_only_its_tip()
    {
        var damaged =
            DamageBetween((painter, sweep) => painter.DrawArc(new Rect(0, 0, 90, 90), 8, -135, sweep, Color.White), 133, 137);

        Assert.True(new Rect(35, 0, 20, 12).Contains(damaged) && !damaged.IsEmpty, $"{damaged}");
    }

    [Fact]
    public void A_bar_that_grows_damages_only_its_end() => Assert.Equal(
        new Rect(75, 10, 8, 10), DamageBetween(
            (painter, width) => painter.Fill(new Rect(0, 10, width, 10), 5, Color.White), 80, 83));

    [Fact]
    public void Scrolling_paints_only_the_uncovered_strip()
    {
        var stage = new Stage(Screen);
        stage.Draw(stage.Scene.Root, painter => painter.Fill(painter.Bounds, Color.White));
        stage.Paint();
        stage.Scene.Root.ScrollOffset = new Point(0, 4);

        new FrameSlider(new Orientation(Screen, Rotation.None)).Apply(stage.Scene, new Frame(Screen));

        Assert.Equal(new Rect(0, 86, 112, 4), stage.Damaged());
    }

    [Fact]
    public void Many_small_areas_never_become_the_whole_screen()
    {
        var region = new DamageRegion();
        Rect[] dots = [.. Enumerable.Range(0, 100).Select(i => new Rect(i % 10 * 200, i / 10 * 200, 4, 4))];

        Array.ForEach(dots, region.Add);

        Assert.All(dots, dot => Assert.True(region.Covers(dot)));
        Assert.InRange(region.Areas.ToArray().Sum(area => area.Area), 1, 1804 * 1804 / 10);
    }

    private static Rect DamageBetween(Action<Painter, int> draw, int before, int after)
    {
        var stage = new Stage(Screen);
        stage.Draw(stage.Scene.Root, painter => draw(painter, before));
        stage.Paint();
        stage.Draw(stage.Scene.Root, painter => draw(painter, after));
        return stage.Damaged();
    }

    private static Rect SomeRect(Random random) =>
        new(random.Next(-5, 90), random.Next(-5, 70), random.Next(30), random.Next(30));

    private static void Doodle(Painter painter, int[] n)
    {
        var color = new Color((byte)(n[0] * 4), 200, 90, (byte)(n[0] % 2 == 0 ? 255 : 140));
        painter.Fill(
            n[1] % 3 == 0 ? painter.Bounds : new Rect(n[1] / 8, 0, n[2], n[3] + 20),
            n[1] % 2 * 6,
            new Color(30, 40, (byte)(n[1] * 4), 200));
        for (int i = 0; i < n[4] % 3; i++)
        {
            painter.Outline(new Rect(i * 5, n[5] / 4, 25, 18), n[5] % 9, 1 + i, color);
        }

        painter.DrawArc(painter.Bounds, 1 + (n[6] / 6), n[7] * 7, (n[8] * 13) - 390, color, roundEnds: n[6] % 2 == 0);
        painter.DrawPolyline(
            [new(1, n[9]), new(n[10] * 1.3f, 4.5f), new(float.NaN, 0), new Vector2(n[11], 20)], 1.5f, Color.White);
    }
}
