import csv
import json

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.messages.views import SuccessMessageMixin
from django.forms import modelformset_factory
from django.http import HttpResponse, HttpResponseRedirect
from django.http import JsonResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse, reverse_lazy
from django.views.decorators.http import require_GET, require_POST
from django.views.decorators.vary import vary_on_headers
from django.views.generic import CreateView, DeleteView, UpdateView, View

from .forms import LineFormSet, OrderForm, ProductForm
from .models import Order, Product

SORTABLE = ["name", "price"]


@login_required
def home(request):
    return render(request, "shop/home.html", {"count": Product.objects.count})


@login_required
@require_GET
def product_list(request):
    context = {"products": Product.objects.all()}
    if "id" in request.GET:
        product = get_object_or_404(Product, pk=request.GET["id"])
        context.update(product=product, form=ProductForm(instance=product))
    return render(request, "shop/product_list.html", context)


class ProductCreate(LoginRequiredMixin, SuccessMessageMixin, CreateView):
    form_class = ProductForm
    template_name = "shop/product_create.html"
    success_url = reverse_lazy("product-list")
    success_message = "%(name)s was created."


class ProductUpdate(LoginRequiredMixin, SuccessMessageMixin, UpdateView):
    model = Product
    form_class = ProductForm
    template_name = "shop/product_edit.html"
    success_url = reverse_lazy("product-list")
    success_message = "%(name)s was saved."


class ProductDelete(LoginRequiredMixin, DeleteView):
    model = Product

    def get_success_url(self):
        messages.success(self.request, f"{self.object.name} was deleted.")
        return reverse("product-list")


class ProductResource(LoginRequiredMixin, View):
    def put(self, request, pk):
        product = get_object_or_404(Product, pk=pk)
        form = ProductForm(QueryDict(request.body), instance=product)
        if not form.is_valid():
            return JsonResponse({"errors": form.errors}, status=422)
        form.save()
        return self.done(f"{product.name} was saved.")

    def patch(self, request, pk):
        product = get_object_or_404(Product, pk=pk)
        product.available = "available" in QueryDict(request.body)
        product.save()
        return self.done(f"{product.name} was saved.")

    def delete(self, request, pk):
        product = get_object_or_404(Product, pk=pk)
        product.delete()
        return self.done(f"{product.name} was deleted.")

    def done(self, message):
        messages.success(self.request, message)
        return HttpResponseRedirect(reverse("product-list"), status=303)


@login_required
@require_POST
def preview(request):
    return render(request, "shop/preview.html", {"product": request.POST})


@login_required
@require_POST
def photo(request):
    return render(request, "shop/photo.html", {"file": request.FILES["file"]})


@login_required
def prices(request):
    PriceFormSet = modelformset_factory(Product, fields=["price"], extra=0)
    formset = PriceFormSet(request.POST or None)
    if formset.is_valid():
        formset.save()
        messages.success(request, "The prices were saved.")
        return redirect("product-list")
    return render(request, "shop/prices.html", {"formset": formset})


@login_required
def order_edit(request, pk):
    order = get_object_or_404(Order, pk=pk)
    form = OrderForm(request.POST or None, instance=order)
    formset = LineFormSet(request.POST or None, instance=order)
    if form.is_valid() and formset.is_valid():
        form.save()
        formset.save()
        messages.success(request, "The order was saved.")
        return redirect("order", pk)
    context = {"form": form, "formset": formset}
    return render(request, "shop/order.html", context)


@login_required
def export(request):
    response = HttpResponse(content_type="text/csv")
    response["Content-Disposition"] = 'attachment; filename="products.csv"'
    writer = csv.writer(response, lineterminator="\n")
    writer.writerows(Product.objects.values_list("name", "price"))
    return response


@login_required
def stock(request):
    return render(request, "shop/stock.html")


def sort_keys(query):
    if "sortKeys" in query:
        return json.loads(query["sortKeys"])
    ascending = query.get("sortAscending") == "true"
    return [{"columnId": query.get("sortColumnId"), "ascending": ascending}]


@login_required
def stock_rows(request):
    products = Product.objects.filter(category=request.GET["category"])
    order = [
        ("" if key["ascending"] else "-") + key["columnId"]
        for key in sort_keys(request.GET)
        if key["columnId"] in SORTABLE
    ]
    start = int(request.GET["pageStart"])
    end = start + int(request.GET["pageSize"])
    rows = products.order_by(*order, "id").values()[start:end]
    return JsonResponse(
        {"rows": list(rows), "totalRowCount": products.count()}
    )


@login_required
@require_POST
def stock_delete(request):
    fields = request.POST
    if fields.get("ids.all") == "true":
        query = QueryDict(fields["ids.query"])
        products = Product.objects.filter(category=query["category"])
        if products.count() != int(fields["ids.count"]):
            messages.error(request, "The list has changed. Select again.")
            return redirect("stock")
        products = products.exclude(pk__in=fields.getlist("ids.except[]"))
    else:
        products = Product.objects.filter(pk__in=fields.getlist("ids[]"))
    count, _ = products.delete()
    messages.success(request, f"Products deleted: {count}.")
    return redirect("stock")


@login_required
@vary_on_headers("X-Ajax-Source")
def cart(request):
    ajax = "X-Ajax-Source" in request.headers
    if "checkout" in request.POST:
        if not ajax:
            return redirect("/products")
        return HttpResponse(
            status=204, headers={"X-Ajax-Redirect": "/products"}
        )
    items, error = request.session.get("cart", []), None
    if request.POST.get("item"):
        items = request.session["cart"] = [*items, request.POST["item"]]
    elif request.method == "POST":
        error = "Name an item."
    template = "shop/cart_items.html" if ajax else "shop/cart.html"
    context = {"items": items, "error": error}
    return render(request, template, context, status=422 if error else 200)
