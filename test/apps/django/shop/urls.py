from django.contrib.auth.views import LoginView
from django.urls import path

from . import views

urlpatterns = [
    path("", views.home),
    path("login", LoginView.as_view(), name="login"),
    path("products", views.product_list, name="product-list"),
    path("products/create", views.ProductCreate.as_view(), name="create"),
    path("products/preview", views.preview, name="preview"),
    path("products/photo", views.photo, name="photo"),
    path("products/prices", views.prices),
    path("products/export", views.export, name="export"),
    path("products/<int:pk>", views.ProductResource.as_view(), name="product"),
    path("products/<int:pk>/edit", views.ProductUpdate.as_view(), name="edit"),
    path(
        "products/<int:pk>/delete",
        views.ProductDelete.as_view(),
        name="delete",
    ),
    path("orders/<int:pk>/edit", views.order_edit, name="order"),
    path("stock", views.stock, name="stock"),
    path("stock/rows", views.stock_rows, name="stock-rows"),
    path("stock/delete", views.stock_delete, name="stock-delete"),
    path("cart", views.cart, name="cart"),
]
