using Porch.Gallery;
using Porch.Hosting;
using Porch.Viewer;

var flags = GalleryFlags.Parse(args);
if (flags.Error is not null)
{
    Console.Error.WriteLine(flags.Error);
    return 2;
}

if (flags.ListPages)
{
    Console.WriteLine(string.Join('\n', Pages.All.Select(page => page.Name)));
    return 0;
}

await using var app = PorchApp.Create(flags.Rest).UseViewer();
app.BuildRoot(flags.Page.Create);
int code = await app.RunAsync();
if (flags.Rest.Contains("--help"))
{
    Console.WriteLine(GalleryFlags.Usage);
}

return code;
