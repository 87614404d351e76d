using Porch.Viewer;
using Starter_App;

await using var app = PorchApp.Create(args).UseViewer();

// The state lives outside the page, which `dotnet watch` builds again after each edit.
var heater = new SimulatedHeater();
app.BuildRoot(() => new MainPage(heater));
return await app.RunAsync();
