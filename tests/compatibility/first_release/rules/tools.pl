:- module(tools, [plural_tool/1]).

plural_tool(ciseau).
